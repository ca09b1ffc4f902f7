/** The pages on which work starts: uploads, the editor, new studies and estimations, and exploring. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.reportservice.workbench;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
