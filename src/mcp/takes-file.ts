// A model edits a file by exact match, so a tool that may give a file's contents is never converted.
import { isPrimitive, isRecord, type Value } from "../base/values.js";

const FILE_WORD =
  /^(?:(?:file|dir|full|base)?(?:path|file)s?|(?:file|dir|path)names?|ur[il]s?|dirs?|director(?:y|ies)|folders?)$/;

/** `filePath` and `source_uri` do, and `profile` does not. */
function namesFile(name: string): boolean {
  return name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).some((word) => FILE_WORD.test(word.toLowerCase()));
}

function hasFileProperty(schema: Value | undefined, depth = 0): boolean {
  if (schema === undefined || isPrimitive(schema) || depth > 20) return false;
  if (isRecord(schema) && isRecord(schema.properties) && Object.keys(schema.properties).some(namesFile))
    return true;
  if (isRecord(schema) && typeof schema.format === "string" && /^[ui]ri|path$/.test(schema.format))
    return true;
  return Object.values(schema).some((part) => hasFileProperty(part, depth + 1));
}

export function takesFile(toolName: string, inputSchema: Value | undefined): boolean {
  return (
    /(?:^|[^a-z])(?:read|get|open|view|cat)[^a-z]?file(?:[^a-z]|$)/i.test(toolName) ||
    hasFileProperty(inputSchema)
  );
}
