package org.jiaolu.read.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The plain reasons why a file cannot be read at all. */
public final class FileFaults {
    private static final Text SAVE_AS =
            Text.of("Open it in Excel or WPS and save it as .xlsx or CSV.", "请用 Excel 或 WPS 打开，另存为 .xlsx 或 CSV。");

    private FileFaults() {}

    /** A file that is missing, locked or not ours to read. */
    public static BadInputException because(String file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return refusal(
                            file,
                            Text.of("There is no such file or folder.", "找不到该文件或文件夹。"),
                            Text.of("Check the name, and put it in quotes if it has spaces.", "请检查名称；名称含空格时请加引号。"))
                    .causedBy(cause);
        }
        return refusal(
                        file,
                        Text.of("The file cannot be opened.", "无法打开该文件。"),
                        Text.of(
                                "Close it in other programs, and check that you may read it.",
                                "请在其他程序中关闭该文件，并确认有读取权限。"))
                .causedBy(cause);
    }

    static BadInputException empty(String file) {
        return refusal(
                file, Text.of("The file is empty.", "文件是空的。"), Text.of("Save or copy it again.", "请重新保存或复制该文件。"));
    }

    static BadInputException damaged(String file) {
        return refusal(
                file,
                Text.of("The file is damaged or was cut short.", "文件已损坏或不完整。"),
                Text.of("Copy it again, or open it in Excel and save it anew.", "请重新复制，或用 Excel 打开后重新保存。"));
    }

    static BadInputException protectedByPassword(String file) {
        return refusal(
                file,
                Text.of("The workbook is protected by a password.", "该工作簿设有打开密码。"),
                Text.of("Open it in Excel and save a copy without the password.", "请用 Excel 打开，另存一份不带密码的副本。"));
    }

    static BadInputException otherKind(String file, Text kind) {
        return refusal(
                file,
                Text.of("This is {0}, not an .xlsx, .xls or CSV file.", "该文件是{0}，不是 .xlsx、.xls 或 CSV 文件。", kind),
                Text.of(
                        "Get the table into Excel or WPS and save it as .xlsx or CSV.",
                        "请在 Excel 或 WPS 中打开或粘贴表格，另存为 .xlsx 或 CSV。"));
    }

    static BadInputException binary(String file) {
        return refusal(
                file,
                Text.of(
                        "This is neither a workbook nor text; it may be damaged or encrypted.",
                        "该文件既不是工作簿也不是文本，可能已损坏或被加密。"),
                SAVE_AS);
    }

    static BadInputException folderWithoutTables(String folder) {
        return refusal(
                folder,
                Text.of("The folder holds no CSV file.", "该文件夹中没有 CSV 文件。"),
                Text.of("Put timetable.csv in it, or name the workbook itself.", "请放入 timetable.csv，或直接指定工作簿文件。"));
    }

    private static BadInputException refusal(String file, Text problem, Text remedy) {
        return new BadInputException(Place.of(file), "", problem, remedy);
    }
}
