package org.jiaolu.web.work;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;

/**
 * A piece of work and its file, which only ever grows: one line of JSON for each change, on the disk before the change
 * counts. A line that a crash cut short was never confirmed, and is dropped. One server holds the file at a time.
 */
public final class WorkFile implements Closeable {
    static final String ENDING = ".jsonl";
    static final ObjectMapper JSON = RecordJson.mapper()
            .addModule(UsualValues.module())
            .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
            .build();

    private static final int FIRST_STEP_LINE = 2;
    private static final String FORMAT_1 = "{\"format\":1,";

    private final RandomAccessFile file;
    private Work work;
    /** The end of the last whole line. */
    private long end;

    private WorkFile(RandomAccessFile file, Work work, long end) {
        this.file = file;
        this.work = work;
        this.end = end;
    }

    static WorkFile create(Path path, Source source, String fingerprint, Step first) throws IOException {
        String lines = line(new WorkFormat.Heading(WorkFormat.FORMAT, source.name(), fingerprint))
                + line(WorkFormat.Input.of(source, first.scenario()))
                + line(WorkFormat.Entry.of(null, first));
        WholeFiles.writeText(path, lines);
        RandomAccessFile file = hold(path);
        file.getFD().sync();
        return new WorkFile(file, new Work(idOf(path), 0, source, List.of(first), first), file.length());
    }

    /** @throws BadInputException where the file is damaged, of a newer format, or held by another server */
    static WorkFile open(Path path) throws IOException {
        RandomAccessFile file = hold(path);
        try {
            byte[] bytes = new byte[Math.toIntExact(file.length())];
            file.readFully(bytes);
            return new WorkFile(file, replay(path, bytes), endOfLines(bytes));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    static String idOf(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(0, name.length() - ENDING.length());
    }

    /** Locks a byte far past the end, since on Windows a lock would keep others from reading the heading. */
    private static RandomAccessFile hold(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        boolean held;
        try {
            held = file.getChannel().tryLock(Integer.MAX_VALUE, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            held = false;
        }
        if (!held) {
            file.close();
            throw new BadInputException(
                    Place.of(path.toString()),
                    "",
                    Text.of("This work is open in another editor.", "这项工作已在另一个编辑器中打开。"),
                    Text.of("Go on there, or stop that one first.", "请在那里继续，或先将其停止。"));
        }
        return file;
    }

    private static int endOfLines(byte[] bytes) {
        return ArrayUtils.lastIndexOf(bytes, (byte) '\n') + 1;
    }

    /** @throws BadInputException where these bytes are not work that can be opened */
    static Work replay(Path path, byte[] bytes) {
        List<String> lines = new String(bytes, 0, endOfLines(bytes), StandardCharsets.UTF_8)
                .replaceFirst("^\\uFEFF", "")
                .lines()
                .toList();
        int line = 0;
        try {
            JsonNode format = JSON.readTree(lines.isEmpty() ? "" : lines.get(0)).path("format");
            requireKnownFormat(path, format.intValue());
            if (format.isMissingNode() || lines.size() <= FIRST_STEP_LINE) {
                throw damaged(path, 0);
            }
            WorkFormat.Input input = JSON.readValue(lines.get(++line), WorkFormat.Input.class);
            WorkFormat.Entry opening = JSON.readValue(lines.get(++line), WorkFormat.Entry.class);
            Step first = Objects.requireNonNull(opening.step()).after(input.scenario(), null);
            Work work = new Work(idOf(path), 0, input.source(), List.of(first), first);
            for (line = FIRST_STEP_LINE + 1; line < lines.size(); line++) {
                work = JSON.readValue(lines.get(line), WorkFormat.Entry.class).after(work);
            }
            return work;
        } catch (BadInputException e) {
            throw e;
        } catch (StreamReadException | MismatchedInputException e) {
            throw damaged(path, line).causedBy(e);
        } catch (IOException | RuntimeException e) {
            // The line is well formed, so the fault may as well be ours: nobody is told to delete anything.
            throw new BadInputException(
                            new Place(path.toString(), "", line + 1, 0),
                            "",
                            Text.of(
                                    "Jiaolu could not restore this line of the saved work ({0}).",
                                    "Jiaolu 无法恢复保存的工作中的这一行（{0}）。", ExceptionUtils.getRootCauseMessage(e)),
                            Text.of(
                                    "Unless the file was edited, Jiaolu itself has failed: keep the file and report this. Meanwhile, open your last workbook.",
                                    "如果文件未被改动过，则是 Jiaolu 程序自身出错，请保留文件并反馈。可先打开最近下载的工作簿。"))
                    .causedBy(e);
        }
    }

    private static BadInputException damaged(Path path, int line) {
        return new BadInputException(
                new Place(path.toString(), "", line + 1, 0),
                "",
                Text.of("The saved work is damaged here.", "保存的工作在此处已损坏。"),
                line <= FIRST_STEP_LINE
                        ? Text.of("Open your last workbook instead.", "请改为打开最近下载的工作簿。")
                        : Text.of(
                                "Delete this line and those after it to keep the earlier changes, or open your last workbook.",
                                "删除此行及其后各行可保留此前的修改，或打开最近下载的工作簿。"));
    }

    private static void requireKnownFormat(Path path, int format) {
        if (format > WorkFormat.FORMAT) {
            throw new BadInputException(
                    Place.of(path.toString()),
                    "",
                    Text.of(
                            "This work was saved in format {0}, by a newer Jiaolu; this one reads up to format {1}.",
                            "这项工作由较新版本的 Jiaolu 以格式 {0} 保存，本版本最高支持格式 {1}。", format, WorkFormat.FORMAT),
                    Text.of("Open it with the newer Jiaolu.", "请用较新版本打开。"));
        }
    }

    public Work work() {
        return work;
    }

    public void add(Step step) throws IOException {
        append(WorkFormat.Entry.of(work.current(), step), work.then(step));
    }

    public void goTo(int step) throws IOException {
        append(new WorkFormat.Entry(null, step, null), work.at(step));
    }

    public void change(VariantChange change) throws IOException {
        append(new WorkFormat.Entry(null, null, change), work.after(change));
    }

    /** So that the release which wrote the file says that it is newer, and not that it is damaged. */
    private void leaveFormat1() throws IOException {
        file.seek(0);
        int format = String.valueOf(file.readLine()).indexOf(FORMAT_1);
        if (format >= 0) {
            file.seek(format + FORMAT_1.indexOf('1'));
            file.write('2');
        }
    }

    private void append(WorkFormat.Entry entry, Work changed) throws IOException {
        byte[] line = line(entry).getBytes(StandardCharsets.UTF_8);
        if (entry.needsFormat2()) {
            leaveFormat1();
        }
        if (file.length() > end) {
            file.setLength(end);
        }
        file.seek(end);
        file.write(line);
        file.getFD().sync();
        end += line.length;
        work = changed;
    }

    private static String line(Object value) throws IOException {
        return JSON.writeValueAsString(value) + "\n";
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
