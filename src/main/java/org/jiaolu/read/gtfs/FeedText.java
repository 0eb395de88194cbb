package org.jiaolu.read.gtfs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jiaolu.read.table.Encodings;
import org.jiaolu.read.table.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The text of one file of a feed. UTF-8, which GTFS prescribes, is streamed; any other encoding is decoded whole. */
public final class FeedText {
    private static final int BUFFER = 1 << 16;

    private final Feed feed;
    private final Feed.Member member;
    private final Encodings.@Nullable Decoded decoded;

    FeedText(Feed feed, Feed.Member member, String file) throws IOException {
        this.feed = feed;
        this.member = member;
        copy(feed, member, OutputStream.nullOutputStream());
        if (isUtf8(feed, member)) {
            decoded = null;
        } else {
            SizeLimits.checkFileSize(file, member.bytes());
            try (InputStream in = feed.open(member)) {
                decoded = Encodings.decode(in.readAllBytes(), file);
            }
        }
    }

    /** Copies a file, and refuses it unless it has the size and checksum that the zip file's directory gives. */
    public static void copy(Feed feed, Feed.Member member, OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        long bytes = 0;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = feed.open(member)) {
            for (int count = in.read(buffer); count >= 0 && bytes <= member.bytes(); count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
                bytes += count;
            }
        }
        if (bytes != member.bytes() || (member.checksum() >= 0 && member.checksum() != checksum.getValue())) {
            throw Feed.damaged(feed.file());
        }
    }

    private static boolean isUtf8(Feed feed, Feed.Member member) throws IOException {
        char[] buffer = new char[BUFFER];
        try (Reader in = new InputStreamReader(feed.open(member), StandardCharsets.UTF_8.newDecoder())) {
            int count = in.read(buffer);
            boolean wide = count > 1 && (buffer[0] == 0 || buffer[1] == 0);
            while (count >= 0 && !wide) {
                count = in.read(buffer);
            }
            return !wide;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    String encoding() {
        return decoded == null ? "UTF-8" : decoded.encoding();
    }

    /** With its byte-order mark, if it has one. */
    BufferedReader open() throws IOException {
        return new BufferedReader(
                decoded == null
                        ? new InputStreamReader(feed.open(member), StandardCharsets.UTF_8)
                        : new StringReader(decoded.text()),
                BUFFER);
    }
}
