"""A server on Python's SDK, which sends a list as one block for each item, and again as structuredContent."""

from mcp.server.fastmcp import FastMCP

server = FastMCP("parts")


@server.tool()
def parts(count: int) -> list[dict]:
    return [{"id": id, "name": f"part {id}", "left": id % 7} for id in range(count)]


@server.tool()
def names(count: int) -> list[str]:
    return [f"part {id}" for id in range(count)]


@server.tool()
def numbers(count: int) -> list[float]:
    return [id + 0.5 for id in range(count)]


@server.tool()
def fail(count: int) -> str:
    raise ValueError("\n".join(f"row {id} is not valid" for id in range(count)))


server.run()
