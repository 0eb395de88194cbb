/** The editor's server: its routes and guards, and the open work that all tabs share. */
@NullMarked
package org.jiaolu.web;

import org.jspecify.annotations.NullMarked;
