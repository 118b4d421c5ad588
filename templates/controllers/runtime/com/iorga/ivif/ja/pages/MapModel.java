package com.iorga.ivif.ja.pages;

import java.util.ArrayList;
import java.util.Collection;

/** What a map shows, and where it was clicked. */
public class MapModel {

    private Collection<Marker> markers = new ArrayList<>();
    private String selection;

    public Collection<Marker> getMarkers() {
        return markers;
    }

    public void setMarkers(Collection<Marker> markers) {
        this.markers = markers;
    }

    /** As "latitude, longitude". */
    public String getSelection() {
        return selection;
    }

    public void setSelection(String selection) {
        this.selection = selection;
    }
}
