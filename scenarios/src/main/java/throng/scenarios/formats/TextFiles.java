package throng.scenarios.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import throng.scenarios.BadInput;
import throng.scenarios.Place;

/** The one place where a user's file becomes text: UTF-8, UTF-16, or failing those the Western Windows code page. */
public final class TextFiles {
    private static final long LARGEST = 256L << 20;

    private TextFiles() {}

    /** The text, without a byte-order mark and with every line ended by LF. {@code blame} is who named the file. */
    public static String read(Path file, Place blame) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInput(blame, file + " is a folder, not a file");
            }
            if (Files.size(file) > LARGEST) {
                throw new BadInput(blame, file + " is larger than " + (LARGEST >> 20) + " MB");
            }
            String text = decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw new BadInput(blame, file + " is " + binaryKind(text));
            }
            return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .replace("\u001A", "");
        } catch (NoSuchFileException e) {
            throw new BadInput(blame, "there is no file " + file);
        } catch (AccessDeniedException e) {
            throw new BadInput(blame, "you have no permission to read " + file);
        } catch (IOException e) {
            throw new BadInput(blame, file + " cannot be read: " + e.getMessage());
        }
    }

    private static String binaryKind(String content) {
        if (content.startsWith("AutoCAD Binary DXF")) {
            return "a binary DXF file; save it as ASCII DXF";
        }
        return content.startsWith("AC10") ? "a DWG file; save it as ASCII DXF" : "not a text file";
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** The line, from 1, that holds a character. */
    public static int lineOf(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
