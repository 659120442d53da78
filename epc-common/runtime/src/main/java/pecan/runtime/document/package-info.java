/**
 * The one place that reads what people write (configuration, scenarios, settings, JSON) into records. A record and its
 * annotations give the binding, the messages for mistakes, the JSON Schema and the table of keys.
 */
@NullMarked
package pecan.runtime.document;

import org.jspecify.annotations.NullMarked;
