<?xml version="1.0" encoding="utf-8"?>
<dev.deft.keyboard.app.Column xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/screen_column"
    android:layout_width="match_parent" android:layout_height="match_parent"
    android:orientation="vertical" android:focusableInTouchMode="true" android:defaultFocusHighlightEnabled="false">

    <LinearLayout
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:minHeight="60dp" android:gravity="center_vertical" android:paddingHorizontal="8dp">

        <ImageButton android:id="@+id/screen_back" style="@style/AppIconButton"
            android:src="@drawable/app_back" android:tint="@color/app_text" android:contentDescription="@string/go_back" />

        <ImageView android:id="@+id/screen_logo"
            android:layout_width="40dp" android:layout_height="40dp" android:layout_marginStart="20dp" android:layout_marginEnd="4dp"
            android:src="@mipmap/ic_launcher" android:importantForAccessibility="no" android:visibility="gone" />

        <TextView android:id="@+id/screen_title"
            android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginStart="8dp"
            android:textSize="22sp" android:textColor="@color/app_text" android:accessibilityHeading="true" />
    </LinearLayout>

    <ListView android:id="@+id/screen_list"
        android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1"
        android:paddingHorizontal="16dp" android:paddingBottom="16dp" android:clipToPadding="false"
        android:divider="@null" android:listSelector="@android:color/transparent" android:scrollbarStyle="outsideOverlay" />

    <EditText android:id="@+id/screen_field"
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:layout_marginHorizontal="16dp" android:layout_marginVertical="8dp"
        android:minHeight="@dimen/app_touch_target" android:paddingHorizontal="20dp" android:paddingVertical="10dp"
        android:background="@drawable/app_field" android:drawablePadding="12dp"
        android:hint="@string/try_here" android:textSize="16sp" android:textColorHint="@color/app_text_faint"
        android:inputType="textMultiLine|textCapSentences|textAutoCorrect" android:maxLines="3"
        android:importantForAutofill="no" android:visibility="gone" />
</dev.deft.keyboard.app.Column>
