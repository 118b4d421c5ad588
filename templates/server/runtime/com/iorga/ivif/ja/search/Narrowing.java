package com.iorga.ivif.ja.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import java.util.List;

/** A bean that gives grids further filters, as a dashboard does for the rows behind its values. */
public interface Narrowing {

    /** Empty if it has no filter of this name for the view. It refuses a user who may not use the filter. */
    List<Restriction> restrictionsFor(View<?> view, String name, JsonNode value);
}
