/** What a calendar is: which numbered unit works which segment on which date, and when it is inspected. */
@NullMarked
package org.jiaolu.calendar;

import org.jspecify.annotations.NullMarked;
