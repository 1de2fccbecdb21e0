"""200 students on a server of our own, on loopback. Each opens problems, checks answers and asks for help."""

import asyncio
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import probbank

STUDENTS, PROBLEMS_EACH, CHECKS_EACH = 200, 2, 5
THINKING_SECONDS = (1, 4)


async def student(number, port, problems, timings):
    chance = random.Random(number)
    reader, writer = await asyncio.open_connection("127.0.0.1", port)

    async def post(route, **body):
        await asyncio.sleep(chance.uniform(*THINKING_SECONDS))
        content, started = json.dumps(body).encode(), time.perf_counter()
        writer.write(
            f"POST /api/{route} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(content)}\r\n\r\n".encode()
            + content
        )
        head = await reader.readuntil(b"\r\n\r\n")
        reply = json.loads(await reader.readexactly(int(re.search(rb"content-length: (\d+)", head)[1])))
        timings.setdefault(route, []).append(time.perf_counter() - started)
        if "error" in reply:
            raise RuntimeError(reply["error"])
        return reply

    for _ in range(PROBLEMS_EACH):
        question = await post("question", problem=chance.choice(problems))
        parts = re.findall(r'data-part="(\w+)"', question["html"])
        for _ in range(CHECKS_EACH):
            answers = {part: f"{chance.uniform(1, 200):.3g}" for part in parts}
            await post("check", variant=question["variant"], part=chance.choice(parts), answers=answers)
        await post(chance.choice(["hint", "solution"]), variant=question["variant"])
    writer.close()


async def crowd(port):
    problems, timings = [each["id"] for each in probbank.list_problems()], {}
    students = (student(number, port, problems, timings) for number in range(STUDENTS))
    outcomes = await asyncio.wait_for(asyncio.gather(*students, return_exceptions=True), 180)
    for route, seconds in timings.items():
        seconds.sort()
        print(
            f"{route:9}{len(seconds):5} requests, median {seconds[len(seconds) // 2] * 1000:.0f} ms, 95% under {seconds[len(seconds) * 95 // 100] * 1000:.0f} ms"
        )
    print("errors:", [each for each in outcomes if each])


def measure(head_start):
    print(f"{head_start} s after the server's start")
    secret = Path(tempfile.mkdtemp(), "secret")
    command = [sys.executable, "-m", "probbank", "serve", "--port", "0", "--secret-file", secret]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            time.sleep(head_start)
            asyncio.run(crowd(port))
        finally:
            server.terminate()


if __name__ == "__main__":
    measure(0)
    measure(60)
