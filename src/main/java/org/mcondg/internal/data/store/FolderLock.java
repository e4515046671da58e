package org.mcondg.internal.data.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other runs out of a folder. The operating system releases it if the process is killed. */
final class FolderLock implements Closeable {
  /** Asked first: on POSIX, closing any channel to a file drops the whole process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) throws IOException {
    file = Files.createDirectories(folder).toRealPath().resolve(".lock");
    if (!HELD.add(file)) {
      throw inUse(folder, "another run in this process");
    }
    boolean locked = false;
    try {
      channel = FileChannel.open(file, CREATE, WRITE);
      locked = channel.tryLock() != null;
      if (!locked) {
        channel.close();
        throw inUse(folder, "another process");
      }
    } finally {
      if (!locked) {
        HELD.remove(file);
      }
    }
  }

  private static IllegalStateException inUse(Path folder, String user) {
    return new IllegalStateException(
        folder + " is in use by " + user + ". Wait for it to end, or give another folder.");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
