package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A private Slurm cluster of one node on loopback, which lives in one folder. */
final class SlurmCluster implements AutoCloseable {
  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  SlurmCluster(Path folder) throws IOException {
    assumeTrue(
        Stream.of("munged", "slurmctld", "slurmd")
            .allMatch(name -> Files.isExecutable(Path.of("/usr/sbin", name))),
        "needs Slurm and munge");
    Programs.assumeInstalled("sbatch");
    assumeTrue(System.getProperty("user.name").equals("root"), "slurmd needs root");
    this.folder = Files.createDirectories(folder);
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("rw-------"));
    Files.writeString(
        folder.resolve("slurm.conf"),
        """
        ClusterName=test
        SlurmctldHost=localhost(127.0.0.1)
        SlurmctldPort=%2$d
        SlurmdPort=%3$d
        SlurmUser=root
        AuthInfo=socket=%1$s/munge.socket
        StateSaveLocation=%1$s/state
        SlurmdSpoolDir=%1$s/spool
        SlurmctldPidFile=%1$s/slurmctld.pid
        SlurmdPidFile=%1$s/slurmd.pid
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        MpiDefault=none
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SlurmdParameters=config_overrides
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        ReturnToService=2
        CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
        NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
        PartitionName=test Nodes=localhost Default=YES
        """
            .formatted(folder, freePort(), freePort()));
  }

  void start() throws IOException, InterruptedException {
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--socket=" + folder.resolve("munge.socket"),
        "--key-file=" + folder.resolve("key"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("seed"));
    await(() -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "localhost");
    await(() -> run("sinfo", "-h", "-o", "%t").equals("idle"));
  }

  /** What a command prints, with this cluster as its Slurm. */
  String run(String... command) {
    try {
      Process process = builder(List.of(command)).start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries while waiting for Slurm").isLessThan(2400);
      assertThat(daemons).as("Slurm's daemons").allMatch(Process::isAlive);
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    for (Process daemon : daemons) {
      daemon.destroyForcibly().onExit().join();
    }
  }

  private void daemon(String name, String... arguments) throws IOException {
    daemons.add(
        builder(Stream.concat(Stream.of("/usr/sbin/" + name), Stream.of(arguments)).toList())
            .redirectOutput(folder.resolve(name + ".log").toFile())
            .start());
  }

  private ProcessBuilder builder(List<String> command) {
    var builder = new ProcessBuilder(command).redirectErrorStream(true).directory(folder.toFile());
    builder.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return builder;
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
