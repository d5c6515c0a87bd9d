/**
 * Appends a frame's rows to SQLite tables: by INSERT statements, or for a large frame by writing whole B-tree pages.
 * The layouts are those of SQLite's "Database File Format", and nothing here knows what the tables mean.
 */
@NullMarked
package throng.host.observe.sqlite;

import org.jspecify.annotations.NullMarked;
