// A server on the second SDK, which speaks revision 2026-07-28 and the earlier ones.
import { McpServer } from "@modelcontextprotocol/server";
import { InMemoryTaskStore, TasksExtension } from "@modelcontextprotocol/server/ext/tasks";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { z } from "zod";

const parts = Array.from({ length: 400 }, (_, id) => ({ id, name: `part ${id}`, left: id % 7 }));
const result = { content: [{ type: "text", text: JSON.stringify({ parts }) }], structuredContent: { parts } };
const outputSchema = z.object({ parts: z.array(z.looseObject({})) });

serveStdio(() => {
  const tasks = new TasksExtension(new InMemoryTaskStore(), { defaultPollIntervalMs: 10 });
  const server = new McpServer({ name: "parts", version: "1" }, { extensions: [tasks] });
  server.registerTool("parts", { outputSchema }, () => result);
  server.registerTool("chart", { outputSchema, _meta: { ui: { resourceUri: "ui://chart" } } }, () => result);
  server.registerTool("later", {}, async (context) => {
    const task = await tasks.create(context);
    await tasks.store.handle(task.taskId).complete(result);
    return task;
  });
  return server;
});
