package org.jiaolu.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.jiaolu.diagram.Shape.Point;
import org.jspecify.annotations.Nullable;

/**
 * Writes a drawing as an Enhanced Metafile, the vector picture that Excel, WPS and LibreOffice all show. The file is a
 * list of records of little-endian 32-bit words, each opening with its type and its size; names follow Microsoft's
 * [MS-EMF]. Text is set by the program that shows it.
 */
public final class Emf {
    private static final int HEADER = 1;
    private static final int POLYGON = 3;
    private static final int POLYLINE = 4;
    private static final int EOF = 14;
    private static final int SET_BK_MODE = 18;
    private static final int SET_TEXT_ALIGN = 22;
    private static final int SET_TEXT_COLOR = 24;
    private static final int SELECT_OBJECT = 37;
    private static final int CREATE_BRUSH = 39;
    private static final int DELETE_OBJECT = 40;
    private static final int ELLIPSE = 42;
    private static final int CREATE_FONT = 82;
    private static final int TEXT_OUT = 84;
    private static final int CREATE_PEN = 95;

    private static final int SIGNATURE = 0x464D4520;
    private static final int VERSION = 0x10000;
    private static final int HEADER_BYTES = 88;
    private static final int TRANSPARENT = 1;
    private static final int LEFT_ON_BASELINE = 24;
    private static final int GEOMETRIC_WITH_FLAT_ENDS = 0x10200;
    private static final int DEFAULT_CHARSET = 1 << 24;
    private static final int FONT_WORDS = 80;
    private static final int TEXT_OFFSET = 76;

    /** Coordinates are whole numbers, so the picture is made for a device this much finer than a screen. */
    private static final int UNITS_PER_PIXEL = 10;

    private static final float HUNDREDTHS_OF_MM_PER_UNIT = 2540f / 96 / UNITS_PER_PIXEL;

    /** What a device draws with. Each has one handle, its ordinal plus one, and a stock object to stand in for it. */
    private enum Tool {
        PEN(0x80000008),
        BRUSH(0x80000005),
        FONT(0x8000000D);

        private final int stock;

        Tool(int stock) {
            this.stock = stock;
        }

        int handle() {
            return ordinal() + 1;
        }
    }

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int[][] inHand = new int[Tool.values().length][0];
    private int records;

    private Emf() {}

    public static byte[] of(Drawing drawing) {
        Emf body = new Emf();
        body.emit(SET_BK_MODE, TRANSPARENT);
        body.emit(SET_TEXT_ALIGN, LEFT_ON_BASELINE);
        body.emit(SELECT_OBJECT, Tool.PEN.stock);
        body.emit(SELECT_OBJECT, Tool.BRUSH.stock);

        drawing.shapes().forEach(body::shape);
        Arrays.stream(Tool.values()).forEach(body::putDown);
        body.emit(EOF, 0, 16, 20);

        int width = units(drawing.width());
        int height = units(drawing.height());
        int[] bounds = {0, 0, width - 1, height - 1};
        int[] frame = {
            0, 0, Math.round(width * HUNDREDTHS_OF_MM_PER_UNIT), Math.round(height * HUNDREDTHS_OF_MM_PER_UNIT)
        };
        int[] counts = {SIGNATURE, VERSION, HEADER_BYTES + body.out.size(), body.records + 1, Tool.values().length + 1};
        int[] noDescriptionOrPalette = {0, 0, 0};
        int[] tenInchDevice = {units(960), units(960), 254, 254};
        Emf file = new Emf();
        file.emit(HEADER, join(bounds, frame, counts, noDescriptionOrPalette, tenInchDevice));
        file.out.writeBytes(body.out.toByteArray());
        return file.out.toByteArray();
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Line line) {
            pen(line.pen());
            emit(POLYLINE, path(line.points()));
        } else if (shape instanceof Shape.Area area) {
            pen(area.outline());
            brush(area.fill());
            emit(POLYGON, path(area.corners()));
        } else if (shape instanceof Shape.Circle circle) {
            pen(circle.outline());
            brush(circle.fill());
            int x = units(circle.centre().x());
            int y = units(circle.centre().y());
            int radius = units(circle.radius());
            emit(ELLIPSE, x - radius, y - radius, x + radius, y + radius);
        } else if (shape instanceof Shape.Label label) {
            label(label);
        }
    }

    private static int[] path(List<Point> points) {
        int[] words = new int[5 + 2 * points.size()];
        words[0] = Integer.MAX_VALUE;
        words[1] = Integer.MAX_VALUE;
        words[4] = points.size();
        for (int i = 0; i < points.size(); i++) {
            int[] xy = {units(points.get(i).x()), units(points.get(i).y())};
            for (int axis = 0; axis < 2; axis++) {
                words[axis] = Math.min(words[axis], xy[axis]);
                words[2 + axis] = Math.max(words[2 + axis], xy[axis]);
                words[5 + 2 * i + axis] = xy[axis];
            }
        }
        return words;
    }

    private void label(Shape.Label label) {
        Lettering lettering = label.lettering();
        String text = label.text();
        font(label);
        emit(SET_TEXT_COLOR, colour(lettering.colour()));
        double along = -lettering.width(text) * lettering.anchor().share();
        double drop = lettering.baselineDrop();
        double radians = Math.toRadians(label.degrees());
        int x = units(label.at().x() + along * Math.cos(radians) - drop * Math.sin(radians));
        int y = units(label.at().y() + along * Math.sin(radians) + drop * Math.cos(radians));
        int[] letters = utf16(text);
        int[] advances = new int[text.length()];
        Arrays.setAll(advances, i -> units(lettering.width(text.substring(i, i + 1))));
        int[] noBox = {0, 0, -1, -1};
        int scale = Float.floatToIntBits(HUNDREDTHS_OF_MM_PER_UNIT);
        int[] setting = {1, scale, scale, x, y, text.length(), TEXT_OFFSET, 0};
        emit(TEXT_OUT, join(noBox, setting, noBox, new int[] {TEXT_OFFSET + 4 * letters.length}, letters, advances));
    }

    /** Windows does not look for missing letters in other fonts here, so Chinese text names a Chinese font. */
    private void font(Shape.Label label) {
        Lettering lettering = label.lettering();
        int tenths = Math.floorMod(Math.round(-label.degrees() * 10), 3600);
        int[] form = {-units(lettering.size()), 0, tenths, tenths, lettering.heavy() ? 700 : 400, DEFAULT_CHARSET, 0};
        boolean chinese = label.text().chars().anyMatch(letter -> letter >= Lettering.FIRST_FULL_WIDTH);
        int[] words = join(form, utf16(chinese ? "Microsoft YaHei" : "Arial"));
        takeUp(Tool.FONT, CREATE_FONT, Arrays.copyOf(words, FONT_WORDS));
    }

    private void pen(@Nullable Pen pen) {
        if (pen == null) {
            putDown(Tool.PEN);
            return;
        }
        int dash =
                switch (pen.dash()) {
                    case SOLID -> 0;
                    case DASHED -> 1;
                    case DOTTED -> 2;
                };
        int style = GEOMETRIC_WITH_FLAT_ENDS | dash;
        takeUp(Tool.PEN, CREATE_PEN, 0, 0, 0, 0, style, units(pen.width()), 0, colour(pen.colour()), 0, 0, 0);
    }

    private void brush(@Nullable Integer fill) {
        if (fill == null) {
            putDown(Tool.BRUSH);
        } else {
            takeUp(Tool.BRUSH, CREATE_BRUSH, 0, colour(fill), 0);
        }
    }

    private void takeUp(Tool tool, int creation, int... description) {
        if (!Arrays.equals(inHand[tool.ordinal()], description)) {
            putDown(tool);
            emit(creation, join(new int[] {tool.handle()}, description));
            emit(SELECT_OBJECT, tool.handle());
            inHand[tool.ordinal()] = description;
        }
    }

    private void putDown(Tool tool) {
        if (inHand[tool.ordinal()].length > 0) {
            emit(SELECT_OBJECT, tool.stock);
            emit(DELETE_OBJECT, tool.handle());
            inHand[tool.ordinal()] = new int[0];
        }
    }

    private void emit(int type, int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(8 + 4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(type).put(bytes.capacity()).put(words);
        out.writeBytes(bytes.array());
        records++;
    }

    private static int[] join(int[]... parts) {
        IntBuffer joined = IntBuffer.allocate(
                Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(joined::put);
        return joined.array();
    }

    /** Two letters to a word. */
    private static int[] utf16(String text) {
        int[] words = new int[(text.length() + 1) / 2];
        for (int i = 0; i < text.length(); i++) {
            words[i / 2] |= text.charAt(i) << (i % 2 * Character.SIZE);
        }
        return words;
    }

    /** Red is the lowest byte. */
    private static int colour(int rgb) {
        return Integer.reverseBytes(rgb) >>> Byte.SIZE;
    }

    private static int units(double pixels) {
        return (int) Math.round(pixels * UNITS_PER_PIXEL);
    }
}
