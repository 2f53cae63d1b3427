package org.swarmpca.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read more than once: all that later stages know of a file format. */
interface Source {
  /** Starts again at the first row. */
  Cursor open() throws IOException;

  /** One pass over the rows. */
  interface Cursor extends Closeable {
    /** The next row that is not blank, or null at the end. */
    @Nullable Row next();
  }
}
