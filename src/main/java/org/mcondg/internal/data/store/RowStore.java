package org.mcondg.internal.data.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Rows of numbers, on the heap or mapped from a temporary file that is deleted with them. Threads
 * may write different rows at once.
 */
public final class RowStore {
  /** A buffer is indexed by an int, so rows are kept in pages of about 64 MB. */
  private static final int PAGE = 1 << 23;

  private final int width;
  private final int rowsPerPage;
  private final DoubleBuffer[] pages;

  public RowStore(int rows, int width, boolean onDisk) {
    this.width = width;
    rowsPerPage = Math.max(1, PAGE / width);
    pages = new DoubleBuffer[(rows - 1) / rowsPerPage + 1];
    Arrays.setAll(
        pages,
        page -> {
          int size = Math.min(rowsPerPage, rows - page * rowsPerPage) * width;
          return onDisk ? mapped(size) : DoubleBuffer.allocate(size);
        });
  }

  private static DoubleBuffer mapped(long size) {
    try (FileChannel file =
        FileChannel.open(Files.createTempFile("mcondg", ".points"), READ, WRITE, DELETE_ON_CLOSE)) {
      return file.map(FileChannel.MapMode.READ_WRITE, 0, size * Double.BYTES)
          .order(ByteOrder.nativeOrder())
          .asDoubleBuffer();
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("Interrupted while allocating the results.");
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The final points need a temporary file, which could not be made. Raise -Xmx, or point"
              + " -Djava.io.tmpdir at a folder with enough space.",
          e);
    }
  }

  public void set(int row, double[] values) {
    pages[row / rowsPerPage].put(row % rowsPerPage * width, values);
  }

  public double[] get(int row) {
    double[] values = new double[width];
    pages[row / rowsPerPage].get(row % rowsPerPage * width, values);
    return values;
  }
}
