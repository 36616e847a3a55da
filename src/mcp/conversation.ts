// Which of the messages between a client and a server `hce mcp` changes. Whatever it does not know, it leaves as it came.
import { type Call, Catalogue, type CatalogueOptions } from "./catalogue.js";
import { Json } from "./json.js";
import { OwnListing } from "./own-listing.js";
import { Results, type ResultsOptions } from "./results.js";

export interface ConversationOptions extends CatalogueOptions, ResultsOptions {
  /** Sends the server a request of the proxy's own. */
  ask(this: void, line: string): void;
}

/** What to send for a line. */
export interface Routed {
  /** What goes on in its place, which may be nothing. Without it, the line goes on as it came. */
  instead?: string;
  /** An answer to the client from the proxy itself. */
  answer?: string;
}

interface Awaited {
  method: string;
  /** The call whose result the answer may hold. */
  call?: Call;
  /** The calls of the proxy's own tool that came in the same batch, whose answers are sent with this one's. */
  own?: Json[];
}

/** A finished task may be asked for again, so the latest are remembered. */
const MOST_TASKS = 10_000;
const LONG_INTEGER = 2 ** 53;
/** An id at the start or the end of a message, where every SDK writes it. */
const OUTER_ID =
  /^\s*\{\s*(?:"jsonrpc":\s*"2.0",\s*)?"id":\s*([^,]+),|"id":\s*([^,{}]+)(?:,\s*"jsonrpc":\s*"2.0")?\s*\}\s*$/;

/** `1` and `"1"` are different requests, and so are long integers that a double cannot tell apart. */
function keyOf(id: Json | undefined): string | undefined {
  if (typeof id?.value === "number") return Math.abs(id.value) < LONG_INTEGER ? `${id.value}` : id.text;
  return id?.string === undefined ? undefined : JSON.stringify(id.string);
}

const methodOf = (message: Json): string | undefined => message.get("method")?.string;
const paramOf = (message: Json, name: string): Json | undefined => message.get("params")?.get(name);
const isRequest = (message: Json): boolean =>
  methodOf(message) !== undefined && keyOf(message.get("id")) !== undefined;
const isCall = (message: Json): boolean => isRequest(message) && methodOf(message) === "tools/call";
const isToolResult = (result: Json): boolean =>
  result.get("content") ? Array.isArray(result.get("content")!.value) : !!result.get("structuredContent");
const response = (id: Json | undefined, result: Json): Json =>
  Json.of({ jsonrpc: "2.0" }).with({ id, result });

/** A batch stays a batch. */
function lineOf(messages: readonly Json[], isBatch: boolean): string {
  return messages.length === 0 ? "" : (isBatch ? Json.list(messages) : messages[0]!).text;
}

export class Conversation {
  /** The client's requests that the server has yet to answer. */
  private readonly awaited = new Map<string | undefined, Awaited>();
  private readonly tasks = new Map<string | undefined, Call>();
  private readonly catalogue: Catalogue;
  private readonly listing: OwnListing;
  private readonly results: Results;

  constructor(private readonly options: ConversationOptions) {
    this.catalogue = new Catalogue(options);
    this.listing = new OwnListing(this.catalogue, options.ask);
    this.results = new Results(options, this.catalogue);
  }

  async fromClient(line: string): Promise<Routed> {
    const whole = Json.parse(line);
    if (whole === undefined) return {};
    const isBatch = Array.isArray(whole.value);
    const messages = whole.items ?? [whole];
    const call = messages.find(isCall);
    if (call) await this.listing.before(call);

    const own = messages.filter((message) => this.isOwn(message));
    const others = messages.filter((message) => !this.isOwn(message));
    const released = others.flatMap((message) => this.note(message));
    const companion = this.awaited.get(keyOf(others.find(isRequest)?.get("id")));
    if (companion) companion.own = own;
    const answers = this.answersTo(companion ? released : [...released, ...own]);
    return {
      instead: own.length > 0 ? lineOf(others, isBatch) : undefined,
      answer: lineOf(answers, isBatch || released.length > 0),
    };
  }

  fromServer(line: string): Routed {
    const whole = Json.parse(line);
    if (whole === undefined) return {};
    if (this.listing.takes(whole)) return { instead: "" };
    const messages = whole.items ?? [whole];
    const own: Json[] = [];
    const changed = messages.map((message) => {
      // The server numbers its own requests, and so may use an id that is awaited.
      if (message.get("method")) return this.notification(message);
      const awaited = this.settle(message.get("id"));
      own.push(...(awaited?.own ?? []));
      return awaited ? this.answered(awaited, message) : message;
    });
    const isSame = changed.every((message, index) => message === messages[index]);
    if (Array.isArray(whole.value))
      return isSame && own.length === 0
        ? {}
        : { instead: lineOf([...changed, ...this.answersTo(own)], true) };
    return { instead: isSame ? undefined : changed[0]!.text, answer: lineOf(this.answersTo(own), true) };
  }

  /** For a line of the server's that is too long to read, by its two ends. A result that has a budget becomes an error. */
  fromServerUnread(ends: string, reason: string): Routed {
    const [, first, last] = OUTER_ID.exec(ends) ?? [];
    const id = Json.parse(first ?? last ?? "");
    const { call, own = [] } = this.settle(id) ?? {};
    if (id === undefined)
      this.options.warn(`a message passes as it came, since ${reason} and no id is at its ends`);
    const refusal = call && this.results.refusal(call, reason);
    return { instead: refusal && response(id, refusal).text, answer: lineOf(this.answersTo(own), true) };
  }

  private isOwn(message: Json): boolean {
    return isCall(message) && paramOf(message, "name")?.string === this.catalogue.ownName;
  }

  private answersTo(own: readonly Json[]): Json[] {
    return own.map((request) =>
      response(request.get("id"), this.results.read(paramOf(request, "arguments"))),
    );
  }

  /** Notes a message on its way to the server. Gives the proxy's own calls that waited for a request which it cancels. */
  private note(message: Json): Json[] {
    const method = methodOf(message);
    if (method === "notifications/cancelled") return this.settle(paramOf(message, "requestId"))?.own ?? [];
    if (isRequest(message))
      this.awaited.set(keyOf(message.get("id")), { method: method!, call: this.callOf(message) });
    return [];
  }

  private callOf(request: Json): Call | undefined {
    const method = methodOf(request);
    if (method === "tasks/get" || method === "tasks/result") return this.callOfTask(request);
    if (method !== "tools/call") return undefined;
    return { name: paramOf(request, "name")?.string, given: paramOf(request, "arguments")?.value };
  }

  private callOfTask(message: Json): Call {
    return this.tasks.get(paramOf(message, "taskId")?.string) ?? {};
  }

  private settle(id: Json | undefined): Awaited | undefined {
    const key = keyOf(id);
    const awaited = this.awaited.get(key);
    this.awaited.delete(key);
    return awaited;
  }

  private answered({ method, call }: Awaited, message: Json): Json {
    if (call) return this.withOutcome(call, message);
    const page = method === "tools/list" ? message.get("result") : undefined;
    if (page === undefined) return message;
    return message.with({ result: this.catalogue.forClient(page, (name) => this.results.tool(name)) });
  }

  /** A task's news may hold its result. */
  private notification(message: Json): Json {
    const task = methodOf(message)?.startsWith("notifications/tasks") ? message.get("params") : undefined;
    const params = task && this.withOutcome(this.callOfTask(message), task, true);
    return params === task ? message : message.with({ params });
  }

  /** Fits the `result` or the `error` of a response or of a task. */
  private withOutcome(call: Call, holder: Json, isTask = false): Json {
    const key = holder.get("result") ? "result" : "error";
    const outcome = holder.get(key);
    if (outcome === undefined) return holder;
    const fitted =
      key === "error" ? this.results.fitError(call, outcome) : this.fitted(call, outcome, isTask);
    return fitted === outcome ? holder : holder.with({ [key]: fitted });
  }

  /** A response's result is the tool's, or a task that may hold the tool's, or a question for the user. */
  private fitted(call: Call, result: Json, isInTask: boolean): Json {
    const taskId = (result.get("task") ?? result).get("taskId")?.string;
    if (taskId !== undefined) this.remember(taskId, call);
    if (isToolResult(result)) return this.results.fit(call, result);
    return isInTask ? result : this.withOutcome(call, result, true);
  }

  private remember(taskId: string, call: Call): void {
    this.tasks.set(taskId, call);
    if (this.tasks.size > MOST_TASKS) this.tasks.delete(this.tasks.keys().next().value);
  }
}
