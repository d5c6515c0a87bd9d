/**
 * Makes report.html, one page that needs nothing else. Text and maps are made here, and the browser draws the charts
 * from data in the page. Internal.
 */
@NullMarked
package throng.host.observe.report;

import org.jspecify.annotations.NullMarked;
