"""Time the four modes beside `starfold run`, or run the job on a standalone cluster on loopback.

    .venv-spark/bin/python spark-tests/benchmark.py timing GRAPH [--repeats 3]
    .venv-spark/bin/python spark-tests/benchmark.py standalone GRAPH

Every Spark run is checked against the counters and components of `starfold run`.
"""

import argparse
import json
import os
import socket
import subprocess
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from harness import (
    JOB,
    LOOPBACK,
    LOOPBACK_FLAGS,
    MODES,
    SPARK_SUBMIT,
    Command,
    assert_same_result,
    read_report,
    starfold_run,
    use_own_spark_on_loopback,
)

WORKERS = 2
START_TIMEOUT_SECONDS = 90


def submit(graph: Path, output: Path, mode: str, *spark_flags: str) -> float:
    """Run the job, and return the seconds from launch to exit."""
    job: Command = [JOB, graph, output, "--algorithm", mode, "--partitions", "2"]
    started = time.monotonic()
    done = subprocess.run([SPARK_SUBMIT, *LOOPBACK_FLAGS, *spark_flags, *job], capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(done.stdout + done.stderr)
    return time.monotonic() - started


def print_load() -> None:
    print(f"Load average over the last minute: {os.getloadavg()[0]:.2f}", flush=True)


def time_modes(graph: Path, folder: Path, repeats: int) -> None:
    whole, in_loop, iterations = defaultdict(list), defaultdict(list), {}
    for repeat in range(repeats):
        print_load()
        for mode in MODES:
            started = time.monotonic()
            reference = starfold_run(graph, mode)
            command, output = f"starfold run, {reference['algorithm']}", folder / f"{mode}-{repeat}"
            if mode == reference["algorithm"]:
                whole[command].append(time.monotonic() - started)
            whole[mode].append(submit(graph, output, mode, "--master", "local[2]"))
            assert_same_result(output, reference)
            in_loop[mode].append(sum(iteration["seconds"] for iteration in read_report(output)["iterations"]))
            iterations[mode] = iterations[command] = len(reference["iterations"])
    print_load()
    print(
        "| run | iterations | whole command (s) | range (s) | in the iterations (s) |\n|---|---|---|---|---|"
    )
    for name, seconds in sorted(whole.items()):
        loop = f"{median(in_loop[name]):.1f}" if name in MODES else ""
        spread = f"{min(seconds):.1f} to {max(seconds):.1f}"
        print(f"| {name} | {iterations[name]} | {median(seconds):.1f} | {spread} | {loop} |")


def free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as server:
        return int(server.getsockname()[1])


def start_daemon(running: ExitStack, log: Path, ready: str, spark_class: str, *flags: str) -> None:
    launcher = SPARK_SUBMIT.with_name("spark-class")
    command: Command = [launcher, spark_class, "--host", LOOPBACK, "--webui-port", "0"]
    environment = {**os.environ, "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false"}
    with log.open("w") as stream:
        daemon = subprocess.Popen([*command, *flags], stdout=stream, stderr=stream, env=environment)
    running.callback(daemon.wait)
    running.callback(daemon.terminate)
    deadline = time.monotonic() + START_TIMEOUT_SECONDS
    while ready not in log.read_text():
        if daemon.poll() is not None or time.monotonic() > deadline:
            raise SystemExit(f"{spark_class} did not start:\n{log.read_text()}")
        time.sleep(0.2)


def tasks_by_executor(event_logs: Path) -> Counter[str]:
    events = (json.loads(line) for log in event_logs.glob("[!.]*") for line in log.read_text().splitlines())
    return Counter(
        event["Task Info"]["Executor ID"] for event in events if event["Event"].endswith("TaskEnd")
    )


def run_standalone(graph: Path, folder: Path, mode: str) -> None:
    port, output, event_logs = free_port(), folder / "output", folder / "events"
    master = f"spark://{LOOPBACK}:{port}"
    event_logs.mkdir()
    logging = ["enabled=true", f"dir={event_logs.as_uri()}", "compress=false", "rolling.enabled=false"]
    print_load()
    with ExitStack() as running:
        master_class = "org.apache.spark.deploy.master.Master"
        start_daemon(running, folder / "master.log", "ALIVE", master_class, "--port", str(port))
        for number in range(WORKERS):
            worker_class = "org.apache.spark.deploy.worker.Worker"
            flags = "--cores", "1", "--memory", "2g", "--work-dir", str(folder / f"worker-{number}"), master
            start_daemon(
                running, folder / f"worker-{number}.log", "Successfully registered", worker_class, *flags
            )
        log_flags = [part for setting in logging for part in ("--conf", f"spark.eventLog.{setting}")]
        seconds = submit(graph, output, mode, "--master", master, *log_flags)
    print_load()

    assert_same_result(output, starfold_run(graph, mode))
    tasks, report = tasks_by_executor(event_logs), read_report(output)
    assert len(tasks) == WORKERS, f"Not every worker ran a task: {tasks}"
    print(f"{mode} on {report['engine']}: {seconds:.1f} s, same result as starfold run")
    print("Tasks by executor:", dict(tasks))
    print("Counters:", [iteration["jobs"][0]["counters"] for iteration in report["iterations"]])
    print("Graph:", report["graph"], "Sizes:", report["sizes"])


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("measurement", choices=["timing", "standalone"])
    parser.add_argument("graph", type=Path)
    parser.add_argument("--repeats", type=int, default=3, help="for timing")
    parser.add_argument("--algorithm", choices=MODES, default="ccf-secondary-sort", help="for standalone")
    options = parser.parse_args()
    use_own_spark_on_loopback()
    with tempfile.TemporaryDirectory() as folder:
        if options.measurement == "timing":
            time_modes(options.graph.resolve(), Path(folder), options.repeats)
        else:
            run_standalone(options.graph.resolve(), Path(folder), options.algorithm)


if __name__ == "__main__":
    main()
