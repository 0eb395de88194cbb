package org.jiaolu.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/** The published Shanghai–Nanjing case of April 2009 (曲思源 et al., 城际铁路动车组运用计划模型). */
public final class ShanghaiNanjing {
    private ShanghaiNanjing() {}

    public static Scenario scenario() {
        return Scenarios.of(resource("shanghai-nanjing.txt"));
    }

    /** The paper's final six rotations. */
    public static Plan publishedPlan() {
        return Plans.of(scenario(), resource("shanghai-nanjing-published.txt"));
    }

    private static String resource(String name) {
        try (InputStream in = ShanghaiNanjing.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
