/** Many runs from shared starts: experiments, studies, their statistics, and their files. */
@NullMarked
package org.mcondg.experiment;

import org.jspecify.annotations.NullMarked;
