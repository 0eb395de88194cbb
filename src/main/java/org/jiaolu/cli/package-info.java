/**
 * The command line. A command is a picocli class that mixes in {@link org.jiaolu.cli.ConsoleOutput} and the shared options
 * that it needs, returns an {@link org.jiaolu.cli.ExitStatus} and throws {@link org.jiaolu.text.BadInputException} for
 * what it cannot use. Every {@code description} has two elements, the English and the Chinese.
 */
@NullMarked
package org.jiaolu.cli;

import org.jspecify.annotations.NullMarked;
