// What is itself an image, a sound or bytes. Data that only mentions some is data.
import { classOf } from "../../base/normalise.js";
import { isRecord } from "../../base/values.js";
import type { MediaPart } from "./parts.js";

const DATA_URL = /^data:([\w/+.-]{1,100});base64,[\w+/=\s-]*$/;
const BYTES_CLASS = /^(?:(?:Shared)?ArrayBuffer|Blob|File)$/;
const MEDIA_BLOCK_TYPE = /^(?:image|audio|video|file|media)(?:[-_]|$)/;
const MEDIA_TYPE = /^[\w.+-]{1,40}\/[\w.+*-]{1,80}$/;
const TEXT_MEDIA_TYPE = /^text\/|json|xml$|yaml/;
const BASE64 = /^[\w+/\r\n-]*={0,2}$/;
/** The keys that a block of media has in MCP and the usual SDKs. One with any other is a record. */
const MEDIA_KEY =
  /^(?:type|data|image|media_?[tT]ype|mime_?[tT]ype|filename|providerOptions|annotations|_meta)$/;

function isBytes(value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    (ArrayBuffer.isView(value) || BYTES_CLASS.test(classOf(value)))
  );
}

const isEncoded = (payload: unknown): boolean =>
  isBytes(payload) || (typeof payload === "string" && (BASE64.test(payload) || DATA_URL.test(payload)));

/** Its media type or kind, if it is media. */
function mediaTypeOf(value: unknown): string | undefined {
  if (typeof value === "string") return DATA_URL.exec(value)?.[1];
  if (isBytes(value)) return "bytes";
  if (!isRecord(value) || !Object.keys(value).every((key) => MEDIA_KEY.test(key))) return undefined;
  if (!isEncoded(value.data ?? value.image)) return undefined;
  const stated = value.mediaType ?? value.mimeType ?? value.media_type ?? value.mime_type;
  const isBlock = typeof value.type === "string" && MEDIA_BLOCK_TYPE.test(value.type);
  if (typeof stated === "string" && MEDIA_TYPE.test(stated))
    return isBlock || !TEXT_MEDIA_TYPE.test(stated) ? stated : undefined;
  return isBlock ? "media" : undefined;
}

export function mediaPart(value: unknown): MediaPart | undefined {
  const type = mediaTypeOf(value);
  return type === undefined ? undefined : { kind: "media", media: value, label: `(${type}, not shown)` };
}
