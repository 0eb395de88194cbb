package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code jiaolu template}: writes an input workbook to fill in. */
@Command(
        name = "template",
        description = {"Write an input workbook that explains itself, with a small example.", "写出带填写说明和示例的输入工作簿。"})
final class TemplateCommand implements Callable<Integer> {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "WORKBOOK.xlsx",
            description = {"The workbook to write. Default: template.xlsx.", "要写出的工作簿。默认为 template.xlsx。"})
    @Nullable
    Path output;

    @Mixin
    ConsoleOutput terminal;

    @Override
    public Integer call() {
        Path file = new OutputFiles(terminal, List.of()).workbook(output, "template");
        Template.write(file, terminal.language());
        terminal.wrote(file);
        terminal.say(
                Text.of("Fill it in, and then run: jiaolu plan \"{0}\"", "填写后运行：jiaolu plan \"{0}\"", file.toString()));
        return ExitStatus.OK;
    }
}
