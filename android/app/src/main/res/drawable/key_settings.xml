<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M9.9,5.8L10.1,3.2L13.9,3.2L14.1,5.8L16.3,7.0L18.7,6.0L20.6,9.2L18.5,10.7L18.5,13.3L20.6,14.8L18.7,18.0L16.3,17.0L14.1,18.2L13.9,20.8L10.1,20.8L9.9,18.2L7.7,17.0L5.3,18.0L3.4,14.8L5.5,13.3L5.5,10.7L3.4,9.2L5.3,6.0L7.7,7.0zM9.3,12a2.7,2.7 0 1 0 5.4,0a2.7,2.7 0 1 0 -5.4,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
