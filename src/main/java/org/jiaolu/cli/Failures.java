package org.jiaolu.cli;

import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Tells why a command stopped, keeping faults of the input apart from failures of the program. */
final class Failures {
    private static final String DEBUG_VARIABLE = "JIAOLU_DEBUG";
    private static final long MEGABYTE = 1 << 20;

    private Failures() {}

    /** Prints the reason, and returns the exit status that goes with it. */
    static int report(Throwable failure, Environment environment) {
        if (System.getenv(DEBUG_VARIABLE) != null) {
            failure.printStackTrace(environment.err());
        }
        if (ExceptionUtils.throwableOfType(failure, OutOfMemoryError.class) != null) {
            print(outOfMemory(), environment);
            return ExitStatus.FAILED;
        }
        BadInputException badInput = ExceptionUtils.throwableOfType(failure, BadInputException.class);
        if (badInput != null) {
            List<Fault> faults = badInput.faults();
            if (faults.size() > 1) {
                print(Text.of("{0} faults were found:", "发现 {0} 处问题：", faults.size()), environment);
            }
            faults.forEach(fault -> print(fault.text(), environment));
            return ExitStatus.BAD_INPUT;
        }
        IOException file = ExceptionUtils.throwableOfType(failure, IOException.class);
        if (file != null) {
            print(
                    Text.of(
                            "A file could not be read or written: {0}. Check that it is not open in Excel, that you may"
                                    + " use its folder, and that the disk has room.",
                            "无法读写文件：{0}。请确认它没有在 Excel 中打开、文件夹可以访问、磁盘还有空间。", String.valueOf(file.getMessage())),
                    environment);
            return ExitStatus.BAD_INPUT;
        }
        print(
                Text.of(
                        "Jiaolu itself failed ({0}). Your input files are unchanged. To report this, run the command"
                                + " again with the environment variable {1}=1 and send what it prints.",
                        "Jiaolu 程序自身出错（{0}）。输入文件未被改动。如需反馈，请设置环境变量 {1}=1 后重新运行，并提供输出内容。",
                        ExceptionUtils.getRootCauseMessage(failure),
                        DEBUG_VARIABLE),
                environment);
        return ExitStatus.FAILED;
    }

    private static Text outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return Text.of(
                "Jiaolu ran out of memory; it had {0} MB. Give it more: set JAVA_OPTS=-Xmx{1}g for the launcher, or run"
                        + " java -Xmx{1}g -jar jiaolu.jar.",
                "内存不足（现有 {0} MB）。请增加内存：使用启动脚本时设置 JAVA_OPTS=-Xmx{1}g，或运行 java -Xmx{1}g -jar jiaolu.jar。",
                megabytes,
                Math.max(2, (megabytes + 511) / 512));
    }

    private static void print(Text message, Environment environment) {
        ConsoleOutput.print(environment.err(), message.in(environment.language()));
    }
}
