package org.jiaolu.read.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The XML parts of an .xlsx file, each streamed within the limit on unpacked size and checked against its CRC. */
final class XlsxParts {
    private final ZipFile zip;
    private final SizeLimits capacity;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    XlsxParts(ZipFile zip, SizeLimits capacity) {
        this.zip = zip;
        this.capacity = capacity;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        capacity.checkUnpackedSize(unpackedBytes());
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** The size that the file declares. */
    long unpackedBytes() {
        return entries.values().stream().mapToLong(ZipEntry::getSize).sum();
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    void parse(String part, DefaultHandler handler) throws IOException, SAXException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new ZipException("no part " + part);
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = new Counted(new CheckedInputStream(zip.getInputStream(entry), checksum))) {
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(new InputSource(in));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum of " + part);
        }
    }

    /** Declared sizes may lie, so the bytes are counted as they come. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            capacity.addUnpacked(Math.max(0, count));
            return count;
        }
    }
}
