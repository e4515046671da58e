package org.mcondg.internal.data.csv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with every line ended by \n.
 *
 * @param guessed whether the bytes were not valid UTF-8, and so were read as Windows-1252
 */
record DecodedText(String text, boolean guessed) {
  /** UTF-32 comes first, since its little-endian mark begins like UTF-16's. */
  private static final List<Charset> UNICODE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE,
          StandardCharsets.UTF_8);

  /** What an error message advises when the encoding may be wrong. */
  static final String ADVICE =
      "Save it as UTF-8, or state its code page, as in charset(Charset.forName(\"windows-1250\")).";

  static DecodedText decode(String file, byte[] bytes, @Nullable Charset stated) {
    if (startsWith(bytes, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})) {
      throw new IllegalArgumentException(
          file
              + " is an .xls workbook, or one with a password. Save the sheet as CSV, or as .xlsx without a password.");
    }
    Optional<Charset> known =
        UNICODE.stream()
            .filter(charset -> startsWith(bytes, "\uFEFF".getBytes(charset)))
            .findFirst()
            .or(() -> Optional.ofNullable(stated))
            .or(() -> unmarkedUtf16(bytes));
    Charset charset = known.orElse(StandardCharsets.UTF_8);
    CharBuffer chars = CharBuffer.allocate(2 * bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (broken && known.isPresent()) {
      throw new IllegalArgumentException(
          "Line "
              + (text + " ").lines().count()
              + " of "
              + file
              + " is not valid "
              + charset
              + ". "
              + ADVICE);
    }
    text = broken ? new String(bytes, Charset.forName("windows-1252")) : text;
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          file + " holds zero bytes, so it is damaged or not text. Save it again as UTF-8 CSV.");
    }
    return new DecodedText(
        text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'), broken);
  }

  static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == start[i]);
  }

  /** Recognises UTF-16 without a byte-order mark: every other byte of ASCII text is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    long[] zeros = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }
}
