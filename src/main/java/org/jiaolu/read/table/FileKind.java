package org.jiaolu.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jiaolu.format.Words;
import org.jiaolu.text.Text;

/** What a file is, by its first bytes. Extensions are often wrong. */
enum FileKind {
    ZIP,
    OLE,
    TEXT;

    private static final Text PICTURE = Text.of("a picture", "图片");
    private static final Text ARCHIVE = Text.of("a compressed archive", "压缩包");
    private static final Map<String, Text> OTHERS = Map.of(
            "%PDF", Text.of("a PDF document", "PDF 文档"),
            "\u0089PNG", PICTURE,
            "\u00ff\u00d8\u00ff", PICTURE,
            "GIF8", PICTURE,
            "Rar!", ARCHIVE,
            "7z\u00bc\u00af", ARCHIVE,
            "\u001f\u008b", ARCHIVE,
            "{\\rtf", Text.of("a Word document", "Word 文档"));

    static FileKind of(Path path, String file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            throw FileFaults.empty(file);
        }
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006")) {
            return ZIP;
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return OLE;
        }
        for (Map.Entry<String, Text> other : OTHERS.entrySet()) {
            if (start.startsWith(other.getKey())) {
                throw FileFaults.otherKind(file, other.getValue());
            }
        }
        return TEXT;
    }

    /** Refuses text that is a document of some other kind. */
    static void checkIsTable(String text, String file) {
        String start =
                Words.trim(text.substring(0, Math.min(200, text.length()))).toLowerCase(Locale.ROOT);
        if (start.startsWith("mime-version:")) {
            throw FileFaults.otherKind(file, Text.of("a web archive", "单个文件网页"));
        }
        if (start.matches("(?s)(\\[\\s*)?\\{\\s*\".*")) {
            throw FileFaults.otherKind(file, Text.of("a JSON document", "JSON 文档"));
        }
        if (text.chars()
                        .limit(4096)
                        .filter(c -> c < '\t' || (c > '\r' && c < 0x1a))
                        .count()
                > 2) {
            throw FileFaults.binary(file);
        }
    }
}
