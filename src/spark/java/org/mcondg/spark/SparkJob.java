package org.mcondg.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Failures;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Applies a function to items, one Spark task for each, and hands over results as they arrive. */
final class SparkJob<T, R> {
  private static final String HOW_TO_SHIP =
      " Put the code in a compiled class, and give its jar to context.addJar. A lambda, method"
          + " reference or class that is written in a notebook cell exists only in that kernel, so"
          + " let the cell take it from a field or method of the compiled class.";

  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private final JavaSparkContext context;
  private final Task<T> task;

  interface Work<T, R> extends Function<T, R>, Serializable {}

  SparkJob(JavaSparkContext context, Work<T, R> work) {
    this.context = context;
    try {
      task = new Task<>(serialize(work));
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "The code cannot be sent to Spark's workers, because it holds something that is not"
              + " serializable: "
              + e.getMessage()
              + "."
              + HOW_TO_SHIP,
          e);
    }
  }

  /** Runs the job, and gives each result to the action on the calling thread. */
  void run(List<T> items, Consumer<R> action) {
    if (items.isEmpty()) {
      return;
    }
    BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
    SimpleFutureAction<?> job = submit(items, replies);
    try {
      for (int left = items.size(); left > 0; ) {
        boolean ended = job.isCompleted();
        byte[] reply = replies.poll(50, TimeUnit.MILLISECONDS);
        if (reply != null) {
          action.accept(SparkJob.<Reply<R>>deserialize(reply).get());
          left--;
        } else if (ended) {
          Throwable cause = job.value().get().failed().get();
          throw new IllegalStateException("Spark gave up the job: " + cause, cause);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  /** Uses the Scala API, since the Java one gives no result until every task has ended. */
  private SimpleFutureAction<?> submit(List<T> items, BlockingQueue<byte[]> replies) {
    List<Object> partitions = IntStream.range(0, items.size()).<Object>mapToObj(k -> k).toList();
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return context
          .sc()
          .submitJob(
              context.parallelize(items, items.size()).rdd(),
              task,
              CollectionConverters.asScala(partitions).toSeq(),
              (partition, reply) -> {
                replies.add(reply);
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } finally {
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }

  /** Holds the work as bytes, so that a class that the worker lacks is reported, not retried. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Task<T>(byte[] work) implements Function1<Iterator<T>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<T> partition) {
      Object[] result = new Object[1];
      Throwable thrown = Failures.caught(() -> result[0] = unpack().apply(partition.next()));
      try {
        return serialize(new Reply<>(result[0], thrown));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Work<T, Object> unpack() {
      try {
        return deserialize(work);
      } catch (Exception | LinkageError e) {
        throw new IllegalArgumentException(
            "Spark's workers do not have the code."
                + HOW_TO_SHIP
                + " A worker reported "
                + Failures.describe(e));
      }
    }
  }

  private record Reply<R>(R result, @Nullable Throwable thrown) implements Serializable {
    R get() {
      if (thrown != null) {
        throw Failures.unchecked(thrown);
      }
      return result;
    }
  }

  private static byte[] serialize(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          /** An exception may hold anything, and must reach the driver all the same. */
          @Override
          protected Object replaceObject(Object object) {
            return object instanceof Throwable thrown && !isSerializable(thrown)
                ? new IllegalStateException(Failures.describe(thrown))
                : object;
          }
        }) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static boolean isSerializable(Object value) {
    try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(value);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Spark's own reader finds classes in the jars that were added to the context. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  private static <V> V deserialize(byte[] bytes) {
    return new JavaSerializer(new SparkConf(false))
        .newInstance()
        .deserialize(
            ByteBuffer.wrap(bytes),
            Thread.currentThread().getContextClassLoader(),
            ClassTag.apply(Object.class));
  }
}
