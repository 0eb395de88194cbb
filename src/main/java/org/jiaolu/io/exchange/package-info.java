/** What the readers and writers of other tools' files share. */
@NullMarked
package org.jiaolu.io.exchange;

import org.jspecify.annotations.NullMarked;
