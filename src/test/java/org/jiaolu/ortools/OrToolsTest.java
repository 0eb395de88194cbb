package org.jiaolu.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.times;

import com.google.ortools.Loader;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.MockedStatic;

class OrToolsTest {
    @BeforeEach
    @AfterEach
    void forgetEarlierLoading() throws IllegalAccessException {
        FieldUtils.writeStaticField(OrTools.class, "loaded", null, true);
    }

    /** Windows without its C++ runtime, and a system for which there is no library. */
    static Stream<Throwable> failures() {
        return Stream.of(
                new UnsatisfiedLinkError("jniortools.dll: Can't find dependent libraries"),
                new NullPointerException("Resource ortools-win32-x86/ was not found"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aLibraryThatFailsToLoadIsUnavailableAndNotTriedAgain(Throwable failure) {
        try (MockedStatic<Loader> loader = mockStatic(Loader.class)) {
            loader.when(Loader::loadNativeLibraries).thenThrow(failure);

            assertThat(OrTools.available()).isFalse();
            assertThat(OrTools.available()).isFalse();
            loader.verify(Loader::loadNativeLibraries, times(1));
        }
    }

    @Test
    void thePublishedCaseIsPlannedWithoutTheLibrary() {
        try (MockedStatic<Loader> loader = mockStatic(Loader.class)) {
            loader.when(Loader::loadNativeLibraries).thenThrow(new UnsatisfiedLinkError());
            assertThat(OrTools.available()).isFalse();

            Solution solution = Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT);

            assertThat(solution.assessment().violations()).isEmpty();
            assertThat(solution.assessment().figures().cost()).isEqualTo(5500);
        }
    }
}
