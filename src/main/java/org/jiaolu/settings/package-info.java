/** How a table of rules is declared, spelt and checked. The roster's rules and the line's are both built on it. */
@NullMarked
package org.jiaolu.settings;

import org.jspecify.annotations.NullMarked;
