/** What a planner asks for, from input to finished report. The command line, the editor and the Java API all call it. */
@NullMarked
package org.jiaolu.app;

import org.jspecify.annotations.NullMarked;
