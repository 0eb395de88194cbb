package org.jiaolu.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.lang3.SystemUtils;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.web.Editor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the editor until the process is ended, or its thread interrupted. */
@Command(
        name = "serve",
        description = {"Edit rosters in the browser: see, swap, undo, reoptimise, export.", "在浏览器中查看、交换、撤销、重新优化并导出交路。"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Mixin
    ConsoleOutput terminal;

    @Parameters(
            paramLabel = "INPUT",
            description = {
                "A roster workbook, or inputs to plan. Without any, the last work goes on.",
                "交路工作簿，或待编制的输入。省略时继续上次的工作。"
            })
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = {
                "Listen on this port; 0 for any free one. Default: 8417, if it is free.",
                "监听的端口；0 表示任一空闲端口。默认为 8417（如未被占用）。"
            })
    @Nullable
    Integer port;

    @Option(
            names = "--work-folder",
            paramLabel = "FOLDER",
            description = {
                "Save all edits here. Default: .jiaolu/editor in your home folder.",
                "保存所有修改的文件夹。默认为用户主目录下的 .jiaolu/editor。"
            })
    @Nullable
    Path workFolder;

    @Option(
            names = "--no-browser",
            description = {"Only print the address.", "只显示地址，不自动打开浏览器。"})
    boolean noBrowser;

    @Mixin
    RuleOptions rules;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        checkArguments();
        Opened opened = inputs.isEmpty() ? null : Inputs.open(inputs, input.options(rules.overrides()));
        if (opened != null) {
            terminal.tell(opened);
        }
        Path folder =
                Objects.requireNonNullElse(workFolder, Path.of(System.getProperty("user.home"), ".jiaolu", "editor"));
        try (Editor editor = Editor.start(folder, port, terminal.language())) {
            Editor.Opening opening = opened == null ? editor.resumeLatest() : editor.open(name(), opened);
            terminal.warn(opening.warnings());
            if (opening.resumed() != null) {
                terminal.say(Text.of("Going on with your work on {0}.", "继续此前对 {0} 的工作。", opening.resumed()));
            }
            terminal.say(Text.of("Every edit is saved in {0}", "所有修改随时保存在 {0}", folder.toString()));
            terminal.say(Text.of(
                    "Open {0} in your browser. Keep this window open; Ctrl-C stops the editor.",
                    "请在浏览器中打开 {0} 并保持本窗口开启；按 Ctrl-C 停止编辑器。", editor.address()));
            if (!noBrowser && terminal.environment().interactive()) {
                openBrowser(editor.address());
            }
            awaitInterrupt();
        }
        return ExitStatus.OK;
    }

    private void checkArguments() {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new BadInputException(
                    Place.of("--port"),
                    port.toString(),
                    Text.of("A port is a number from 0 to {0}.", "端口应为 0 至 {0} 的整数。", LAST_PORT),
                    Text.of("Try {0}.", "例如 {0}。", Editor.USUAL_PORT));
        }
        if (inputs.isEmpty() && !input.options(rules.overrides()).equals(ReadOptions.DEFAULTS)) {
            throw new BadInputException(
                    Place.NOWHERE,
                    "",
                    Text.of("Rules or ways of reading were given, but no input.", "给出了规则或读取选项，但没有输入文件。"),
                    Text.of("Name the input too, or set them in the editor.", "请同时给出输入文件，或在编辑器中设定。"));
        }
    }

    private String name() {
        return String.valueOf(inputs.get(0).toAbsolutePath().normalize().getFileName());
    }

    private void openBrowser(URI address) {
        List<String> command = SystemUtils.IS_OS_WINDOWS
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(SystemUtils.IS_OS_MAC ? "open" : "xdg-open", address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.note(Text.of("No browser could be started from here.", "无法自动打开浏览器。"));
        }
    }

    private void awaitInterrupt() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException askedToStop) {
            terminal.note(Text.of("The editor has stopped.", "编辑器已停止。"));
        }
    }
}
