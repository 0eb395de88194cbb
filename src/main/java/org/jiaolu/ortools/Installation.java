package org.jiaolu.ortools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jiaolu.text.Text;

/** Finds the first folder in which the native library can be kept, passes its trial and loads. */
final class Installation {
    private Installation() {}

    /** One in the user's home, and one in the temporary folder for a home that is read-only or runs no code. */
    static List<Path> usualPlaces() {
        Path home = Path.of(System.getProperty("user.home"));
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        List<Path> places = new ArrayList<>();
        if (home.isAbsolute()) {
            places.add(home.resolve(".jiaolu").resolve("native"));
        }
        if (PrivateFolder.hasUnixModes(temporary) || temporary.startsWith(home)) {
            places.add(temporary.resolve(
                    "jiaolu-native-" + System.getProperty("user.name").replaceAll("\\W", "_")));
        }
        return places;
    }

    /** Gives {@code loader} a folder whose library has passed its trial with the Java in {@code javaHome}. */
    static void load(List<Path> places, Path javaHome, Consumer<Path> loader) throws IOException, Unusable {
        NativeFiles files = NativeFiles.ofThisComputer();
        List<Text> reasons = new ArrayList<>();
        for (Path place : places) {
            try {
                Path folder = PrivateFolder.make(place.resolve(files.version()));
                files.unpackInto(folder);
                new LibraryTrial(folder, javaHome).requirePassed();
                loader.accept(folder);
                return;
            } catch (Unusable e) {
                reasons.add(e.reason());
            } catch (IOException | LinkageError e) {
                reasons.add(Text.of(
                        "it cannot be run from {0} ({1})",
                        "无法从 {0} 运行（{1}）", place.toString(), e.getClass().getSimpleName() + ": " + e.getMessage()));
            }
        }
        throw new Unusable(Text.of("{0}", "{0}", reasons.stream().distinct().toList()));
    }
}
