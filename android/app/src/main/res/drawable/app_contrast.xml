<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M3,12a9,9 0 1,0 18,0a9,9 0 1,0 -18,0M12,3v18M12,8h7.8M12,12h9M12,16h7.8"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
