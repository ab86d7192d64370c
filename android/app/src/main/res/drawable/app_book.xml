<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M12,6.5C10,4.8 6,4.5 3,5.5v13c3,-1 7,-0.7 9,1c2,-1.7 6,-2 9,-1v-13c-3,-1 -7,-0.7 -9,1v13"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
