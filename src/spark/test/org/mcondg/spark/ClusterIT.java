package org.mcondg.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.StudyResult;
import org.mcondg.experiment.Trial;
import org.mcondg.front.Front;
import org.mcondg.front.FrontBuilder;
import org.mcondg.internal.data.store.Save;
import org.mcondg.problem.Problem;

/** Runs on a real standalone master with two worker processes, all on the loopback address. */
@Timeout(400) // against a hang, not for speed
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static Process script;
  private static JavaSparkContext context;
  private static Cluster cluster;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    // The script is stopped when its input closes, so also if this JVM is killed.
    String command = "{ read -r; kill $$; } <&0 & exec src/spark/cluster " + port;
    script = new ProcessBuilder("bash", "-c", command).redirectErrorStream(true).start();
    assertThat(script.inputReader().readLine()).startsWith("Ready");
    context =
        new JavaSparkContext(
            new SparkConf()
                .setAppName("test")
                .setMaster("spark://127.0.0.1:" + port)
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "ERROR")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1"));
    context.addJar(jarOfShipped(folder.resolve("shipped.jar")));
    cluster = Cluster.of(context);
  }

  private static String jarOfShipped(Path jar) {
    List<String> arguments = new ArrayList<>(List.of("cf", jar.toString()));
    for (String name : List.of("Shipped", "Shipped$Diverged")) {
      arguments.addAll(
          List.of("-C", "target/spark/test-classes", "org/mcondg/spark/" + name + ".class"));
    }
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
    return jar.toString();
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    List<ProcessHandle> started = script.children().toList();
    try {
      if (context != null) {
        context.close();
      }
    } finally {
      script.getOutputStream().close();
      script.waitFor();
    }
    assertThat(started).noneMatch(process -> process.info().command().isPresent());
  }

  private static FrontBuilder front(Problem problem) {
    return Front.of(problem).size(10).budget(48).skipFailures();
  }

  private static <T> T await(Callable<Optional<T>> condition) throws Exception {
    while (condition.call().isEmpty()) {
      Thread.sleep(50);
    }
    return condition.call().orElseThrow();
  }

  private static ProcessHandle hungExecutor(Path folder) throws Exception {
    return await(
        () ->
            Save.entries(folder).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.startsWith("hung-"))
                .findAny()
                .flatMap(name -> ProcessHandle.of(Long.parseLong(name.substring(5)))));
  }

  @Test
  void aStudyAndAnExperimentGiveTheSameResultsAsLocally() {
    StudyResult remote = cluster.runStudy(Shipped.STUDY);
    assertThat(remote).isEqualTo(Shipped.study().run());
    assertThat(remote.trials()).anyMatch(Trial::threw).anyMatch(Trial::converged);
    assertThat(cluster.runExperiment(Shipped.EXPERIMENT)).isEqualTo(Shipped.experiment().run());
  }

  @Test
  void theManualsExampleCompiles(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("docs/spark.md"));
    String code = page.split("```java program\n")[1].split("```")[0];
    Path source = Files.writeString(folder.resolve("Bracket.java"), code);
    String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), "" + source};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void aPlanThatCannotRunGivesTheSameErrorAsLocally() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.runExperiment(Shipped.UNSUITABLE))
        .withMessageContaining("Lipschitz");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.runExperiment(Shipped.BROKEN))
        .withMessageContainingAll("Every run threw", "Diverged");
  }

  @Test
  void aFailureThatIsNotSkippedReachesTheCaller() {
    Problem remote = cluster.distribute(Shipped.problem(Shipped.BOWLS));
    assertThat(remote.values(0, 0)).containsExactly(1, 2);
    assertThatThrownBy(() -> Front.of(remote).budget(48).build()).hasMessageContaining("Diverged");
  }

  @Test
  void codeThatCannotBeShippedGetsAMessageThatSaysWhatToDo() {
    Object captured = new Object();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.distribute(Shipped.problem(x -> new double[captured.hashCode()])))
        .withMessageContainingAll("not serializable", "java.lang.Object", "addJar");
    Problem local = cluster.distribute(Shipped.problem(x -> x)); // as a lambda from a cell is
    assertThatIllegalArgumentException()
        .isThrownBy(() -> front(local).build())
        .withMessageContainingAll("do not have the code", "addJar", "notebook cell");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.runStudy(() -> Shipped.study().starts(1)))
        .withMessageContaining("addJar");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.distribute(Problems.named("Toi8")))
        .withMessageContaining("no simulation");
  }

  @Test
  void interruptingTheCallerInterruptsTheCallsOnTheWorkers(@TempDir Path folder) throws Exception {
    Files.createFile(folder.resolve("armed"));
    Problem remote = cluster.distribute(Shipped.problem(Shipped.hangingOnce(folder.toString())));
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    Thread caller = new Thread(() -> front(remote).build());
    caller.setUncaughtExceptionHandler((thread, e) -> thrown.complete(e));
    caller.start();
    hungExecutor(folder);
    caller.interrupt();
    assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    await(() -> Optional.of(folder.resolve("released")).filter(Files::exists));
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aFrontSurvivesTheKillingOfAWorkerAndIsTheSameAsLocally(@TempDir Path folder)
      throws Exception {
    Files.createFile(folder.resolve("armed"));
    Problem remote = cluster.distribute(Shipped.problem(Shipped.hangingOnce(folder.toString())));
    CompletableFuture<Front> running =
        CompletableFuture.supplyAsync(() -> front(remote).build(folder.resolve("runs")));
    ProcessHandle executor = hungExecutor(folder);
    ProcessHandle worker = executor.parent().orElseThrow();
    assertThat(script.children()).contains(worker);
    Path journal = folder.resolve("runs/calls/calls.csv");
    await(() -> Files.readAllLines(journal).stream().skip(1).findAny()); // before the job ends
    worker.destroyForcibly();
    executor.destroyForcibly();

    Front local = front(Shipped.problem(Shipped.BOWLS)).build();
    assertThat(running.get().x()).isDeepEqualTo(local.x());
    assertThat(running.get().objectives()).isDeepEqualTo(local.objectives());
    assertThat(running.get().failures()).isNotEmpty().isEqualTo(local.failures());
    assertThat(Files.readAllLines(journal)).hasSize(1 + (int) local.evaluations());
  }
}
