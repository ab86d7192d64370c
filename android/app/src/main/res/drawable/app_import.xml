<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M4,15v3a2,2 0 0,0 2,2h12a2,2 0 0,0 2,-2v-3M12,4v11M7.5,10.5L12,15l4.5,-4.5"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
