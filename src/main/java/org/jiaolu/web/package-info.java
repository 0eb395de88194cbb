/** The editor's server: its routes and guards, and the one desk at which all tabs work. */
@NullMarked
package org.jiaolu.web;

import org.jspecify.annotations.NullMarked;
