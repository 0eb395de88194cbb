/** Any spreadsheet, CSV file or folder as sheets of located cells, and tables of typed values read from them. */
@NullMarked
package org.jiaolu.read.table;

import org.jspecify.annotations.NullMarked;
