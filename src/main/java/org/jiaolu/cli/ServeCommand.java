package org.jiaolu.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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

/** Runs the editor until its page quits, the process is ended, or its thread is interrupted. */
@Command(
        name = "serve",
        description = {"Edit rosters in the browser: see, swap, undo, reoptimise, export.", "在浏览器中查看、交换、撤销、重新优化并导出交路。"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final Text STOPPED = Text.of("The editor has stopped.", "编辑器已停止。");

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

    @Option(
            names = "--desktop",
            description = {
                "For a start without a terminal: go to the editor that is running, and show a failure in the browser.",
                "用于不带终端的启动：编辑器已在运行时直接打开它，启动失败时在浏览器中说明原因。"
            })
    boolean desktop;

    @Mixin
    RuleOptions rules;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        try {
            serve();
        } catch (InterruptedException askedToStop) {
            terminal.note(STOPPED);
        } catch (IOException | RuntimeException | Error failure) {
            if (desktop) {
                showInBrowser(failure);
            }
            throw failure;
        }
        return ExitStatus.OK;
    }

    private void serve() throws IOException, InterruptedException {
        checkArguments();
        Opened opened = inputs.isEmpty() ? null : Inputs.open(inputs, input.options(rules.overrides()));
        if (opened != null) {
            terminal.tell(opened);
        }
        Path folder =
                Objects.requireNonNullElse(workFolder, Path.of(System.getProperty("user.home"), ".jiaolu", "editor"));
        try (RunningEditor running = new RunningEditor(folder)) {
            Optional<URI> other = desktop && opened == null ? running.other() : Optional.empty();
            if (other.isPresent()) {
                terminal.say(Text.of("The editor is already running at {0}", "编辑器已在运行：{0}", other.get()));
                openBrowser(other.get());
            } else {
                runEditor(folder, opened, running);
            }
        }
    }

    private void runEditor(Path folder, @Nullable Opened opened, RunningEditor running)
            throws IOException, InterruptedException {
        try (Editor editor = Editor.start(folder, port, terminal.language())) {
            Editor.Opening opening = opened == null ? editor.resumeLatest() : editor.open(name(), opened);
            running.announce(editor.address());
            terminal.warn(opening.warnings());
            if (opening.resumed() != null) {
                terminal.say(Text.of("Going on with your work on {0}.", "继续此前对 {0} 的工作。", opening.resumed()));
            }
            terminal.say(Text.of("Every edit is saved in {0}", "所有修改随时保存在 {0}", folder.toString()));
            terminal.say(Text.of(
                    "Open {0} in your browser. Keep this window open; Ctrl-C stops the editor.",
                    "请在浏览器中打开 {0} 并保持本窗口开启；按 Ctrl-C 停止编辑器。", editor.address()));
            openBrowser(editor.address());
            if (desktop && !opening.warnings().isEmpty()) {
                Browser.show(
                        Text.of("Your last work could not be opened", "无法打开上次的工作")
                                .in(terminal.language()),
                        opening.warnings().stream()
                                .map(fault -> fault.text().in(terminal.language()))
                                .collect(Collectors.joining("\n")));
            }
            editor.awaitQuit();
        }
        terminal.note(STOPPED);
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
        boolean wanted = !noBrowser && (desktop || terminal.environment().interactive());
        if (wanted && !Browser.open(address.toString())) {
            terminal.note(Text.of("No browser could be started from here.", "无法自动打开浏览器。"));
        }
    }

    private void showInBrowser(Throwable failure) {
        StringWriter reason = new StringWriter();
        PrintWriter writer = new PrintWriter(reason);
        Failures.report(failure, new Environment(writer, writer, Path.of(""), terminal.language(), false, false));
        try {
            Browser.show(Text.of("Jiaolu could not start", "Jiaolu 无法启动").in(terminal.language()), reason.toString());
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
