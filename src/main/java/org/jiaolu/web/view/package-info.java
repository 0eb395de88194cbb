/** What the page is sent. Each record is written as JSON just as it stands, so its names are part of the routes. */
@NullMarked
package org.jiaolu.web.view;

import org.jspecify.annotations.NullMarked;
