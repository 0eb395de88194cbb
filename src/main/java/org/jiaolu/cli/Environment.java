package org.jiaolu.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.jiaolu.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * The streams, folder and language that a command runs with.
 *
 * @param folder where relative paths start
 * @param interactive whether a person is watching, so that a progress bar can be redrawn
 * @param ownsProcess whether the command may take over Ctrl-C
 */
record Environment(
        PrintWriter out, PrintWriter err, Path folder, Language language, boolean interactive, boolean ownsProcess) {

    static Environment ofThisProcess() {
        Properties system = System.getProperties();
        return new Environment(
                writer(FileDescriptor.out, charset("stdout", system)),
                writer(FileDescriptor.err, charset("stderr", system)),
                Path.of(""),
                language(System.getenv(), Locale.getDefault(Locale.Category.DISPLAY)),
                isTerminal(),
                true);
    }

    Environment speaking(Language chosen) {
        return new Environment(out, err, folder, chosen, interactive, ownsProcess);
    }

    /** Java falls back to English where the locale asked for is not installed, so the variables are read too. */
    static Language language(Map<String, String> environment, Locale locale) {
        boolean asked = Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .filter(value -> value.startsWith("zh"))
                .isPresent();
        return asked ? Language.ZH : Language.of(locale);
    }

    /**
     * The system's own encoding where that can write Chinese, as GBK on Chinese Windows can. Otherwise, as under
     * {@code LANG=C}, UTF-8: it loses nothing, where ASCII would turn every station into question marks.
     */
    static Charset charset(String stream, Properties system) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
                .filter(system::containsKey)
                .findFirst()
                .map(name -> known(system.getProperty(name)))
                .filter(charset -> charset.canEncode() && charset.newEncoder().canEncode("动车组"))
                .orElse(StandardCharsets.UTF_8);
    }

    private static @Nullable Charset known(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /** Java 22 to 24 give a console even to a pipe, and have {@code isTerminal} to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)), true);
    }
}
