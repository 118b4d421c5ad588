package com.iorga.ivif.ja.pages;

/** A place on a map. */
public class Marker {

    private String position;
    private String title;

    /** As "latitude, longitude". */
    public String getPosition() {
        return position;
    }

    public void setPosition(String position) {
        this.position = position;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }
}
