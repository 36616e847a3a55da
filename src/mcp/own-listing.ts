// A client may have the list of tools cached, and never ask for it. The proxy then asks for it itself.
import type { Catalogue } from "./catalogue.js";
import { Json } from "./json.js";

/** Milliseconds that the first call waits for the list. A list that comes later still counts. */
const PATIENCE = 2000;
const ID = "hce-mcp/tools/";
/** What every request must say of itself where there is no handshake. */
const ENVELOPE = ["protocolVersion", "clientInfo", "clientCapabilities"].map(
  (key) => `io.modelcontextprotocol/${key}`,
);
const MOST_PAGES = 1000;

export class OwnListing {
  private pages = 0;
  private params = Json.of({});
  private onEnd = (): void => undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly send: (line: string) => void,
  ) {}

  /** Asks once, in the name of the client that made this call. */
  async before(call: Json): Promise<void> {
    if (this.catalogue.isWhole || this.pages > 0) return;
    const meta = call.get("params")?.get("_meta");
    const envelope = Json.of({}).with(Object.fromEntries(ENVELOPE.map((key) => [key, meta?.get(key)])));
    if (envelope.text !== "{}") this.params = this.params.with({ _meta: envelope });
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      this.onEnd = () => (clearTimeout(timer), resolve());
      this.ask();
    });
  }

  /** Whether the message answers one of these requests, and so is not for the client. */
  takes(message: Json): boolean {
    if (this.pages === 0 || !message.get("id")?.string?.startsWith(ID)) return false;
    const page = message.get("result");
    const cursor = page && this.catalogue.learn(page);
    if (cursor === undefined || this.pages >= MOST_PAGES) this.onEnd();
    else this.ask(Json.of(cursor));
    return true;
  }

  private ask(cursor?: Json): void {
    const request = Json.of({ jsonrpc: "2.0", id: `${ID}${++this.pages}`, method: "tools/list" });
    this.send(request.with({ params: this.params.with({ cursor }) }).text);
  }
}
