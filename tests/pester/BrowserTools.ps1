# Drives headless Chromium over the DevTools protocol, with real mouse and key events. One page is open at a time.

function Find-Chromium {
    if ($env:GPRPS_CHROMIUM) { return $env:GPRPS_CHROMIUM }
    Get-Command chromium, chromium-browser, google-chrome, chrome.exe -CommandType Application -ErrorAction Ignore |
        Select-Object -First 1 -ExpandProperty Source
}

# The folder takes the browser's profile and its downloads.
function Start-Browser([string] $Folder) {
    $start = [Diagnostics.ProcessStartInfo]::new((Find-Chromium))
    $start.RedirectStandardError = $true
    $flags = @(
        '--headless', '--remote-debugging-port=0', "--user-data-dir=$Folder/profile", '--window-size=1300,1000'
        '--disable-gpu', '--no-first-run', '--disable-background-networking', '--disable-component-update'
        '--disable-sync', '--disable-quic', '--disable-smooth-scrolling'
        # Chromium does not start as root with its sandbox on.
        if (-not $IsWindows -and (id -u) -eq 0) { '--no-sandbox' }
        'about:blank'
    )
    $flags | ForEach-Object { $start.ArgumentList.Add($_) }
    $process = [Diagnostics.Process]::Start($start)
    do { $said = $process.StandardError.ReadLine() } while ($null -ne $said -and $said -notmatch 'listening on (ws:\S+)')
    if ($null -eq $said) { throw 'Chromium did not start.' }
    $null = $process.StandardError.ReadToEndAsync()
    $socket = [Net.WebSockets.ClientWebSocket]::new()
    $socket.Options.Proxy = $null
    $null = $socket.ConnectAsync($Matches[1], [Threading.CancellationToken]::None).GetAwaiter().GetResult()
    $script:Browser = @{
        Process = $process; Socket = $socket; LastId = 0; Session = $null; Target = $null
        Downloads = (New-Item -ItemType Directory -Path "$Folder/downloads" -Force).FullName
        Events = [Collections.Generic.List[object]]::new()
    }
    $null = Send-Browser Browser.setDownloadBehavior @{ behavior = 'allow'; downloadPath = $Browser.Downloads }
}

function Stop-Browser {
    if ($script:Browser) {
        $Browser.Socket.Dispose()
        $Browser.Process.Kill($true)
        $Browser.Process.WaitForExit()
        $script:Browser = $null
    }
}

function Receive-Browser {
    $message, $buffer = [IO.MemoryStream]::new(), [byte[]]::new(65536)
    $patience = [Threading.CancellationTokenSource]::new([timespan]::FromMinutes(2))
    do {
        $part = $Browser.Socket.ReceiveAsync([ArraySegment[byte]] $buffer, $patience.Token).GetAwaiter().GetResult()
        $message.Write($buffer, 0, $part.Count)
    } until ($part.EndOfMessage)
    $patience.Dispose()
    [Text.Encoding]::UTF8.GetString($message.ToArray()) | ConvertFrom-Json -AsHashtable
}

# Calls a method and waits for its result. A question from the page, as on leaving it, is answered with yes.
function Send-Browser([string] $Method, [hashtable] $Parameters = @{}, [switch] $NoWait) {
    $call = @{ id = ++$Browser.LastId; method = $Method; params = $Parameters }
    if ($Method -notmatch '^(Browser|Target)\.') { $call.sessionId = $Browser.Session }
    $bytes = [ArraySegment[byte]] [Text.Encoding]::UTF8.GetBytes(($call | ConvertTo-Json -Depth 5 -Compress))
    $null = $Browser.Socket.SendAsync($bytes, 'Text', $true, [Threading.CancellationToken]::None).GetAwaiter().GetResult()
    while (-not $NoWait) {
        $answer = Receive-Browser
        if ($answer['id'] -eq $call.id) {
            if ($answer['error']) { throw "${Method}: $($answer.error.message)" }
            return $answer.result
        }
        $Browser.Events.Add($answer)
        if ($answer['method'] -eq 'Page.javascriptDialogOpening') {
            Send-Browser Page.handleJavaScriptDialog @{ accept = $true } -NoWait
        }
    }
}

# In a new tab. With -Quietly nothing is watched, which would slow the page down.
function Open-Page([string] $Path, [switch] $Quietly) {
    if ($Browser.Target) { $null = Send-Browser Target.closeTarget @{ targetId = $Browser.Target } }
    $Browser.Target = (Send-Browser Target.createTarget @{ url = 'about:blank' }).targetId
    $Browser.Session = (Send-Browser Target.attachToTarget @{ targetId = $Browser.Target; flatten = $true }).sessionId
    if (-not $Quietly) { 'Page', 'Runtime', 'Log', 'Network' | ForEach-Object { $null = Send-Browser "$_.enable" } }
    $null = Send-Browser Emulation.setFocusEmulationEnabled @{ enabled = $true }
    $Browser.Events.Clear()
    $null = Send-Browser Page.navigate @{ url = [UriBuilder]::new('file', '', -1, $Path.Replace('%', '%25')).Uri.AbsoluteUri }
    Wait-Page 'location.protocol === "file:" && document.readyState === "complete"'
}

function Invoke-Page([string] $Expression) {
    $answer = Send-Browser Runtime.evaluate @{ expression = $Expression; returnByValue = $true; awaitPromise = $true }
    if ($answer['exceptionDetails']) { throw "$Expression`n$($answer.exceptionDetails.exception.description)" }
    $answer.result['value']
}

# Waits until an expression holds, and the page has been drawn after that.
function Wait-Page([string] $Expression = 'true') {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    while (-not (Invoke-Page "Boolean($Expression)")) {
        if ($clock.Elapsed.TotalSeconds -gt 30) { throw "This never came true: $Expression" }
        Start-Sleep -Milliseconds 20
    }
    $null = Invoke-Page 'new Promise(done => requestAnimationFrame(() => setTimeout(done)))'
}

function Get-PageText([string] $Selector) {
    Invoke-Page "[...document.querySelectorAll($($Selector | ConvertTo-Json))].map(each => each.textContent.trim())"
}

# Brings an element into sight, and gives its left, top, width and height.
function Get-PageBox([string] $Selector) {
    Invoke-Page "(found => { found.scrollIntoView({ block: 'center' }); return found.getBoundingClientRect().toJSON(); })(
        document.querySelector($($Selector | ConvertTo-Json)))"
}

function Send-Mouse([string] $Type, [double] $X, [double] $Y, [hashtable] $More = @{}) {
    $null = Send-Browser Input.dispatchMouseEvent (@{ type = $Type; x = $X; y = $Y } + $More)
}

# Clicks an element, at shares of its width and height.
function Send-Click([string] $Selector, [double] $Across = 0.5, [double] $Down = 0.5) {
    $box = Get-PageBox $Selector
    $x, $y = ($box.left + $Across * $box.width), ($box.top + $Down * $box.height)
    Send-Mouse mouseMoved $x $y
    'mousePressed', 'mouseReleased' | ForEach-Object { Send-Mouse $_ $x $y @{ button = 'left'; clickCount = 1 } }
    Wait-Page
}

# Presses keys by their names, such as n, ArrowRight, Shift+Tab or Ctrl+z.
function Send-Key([string[]] $Keys) {
    $codes = @{ Tab = 9; Enter = 13; Escape = 27; ' ' = 32; ArrowUp = 38; ArrowDown = 40; Delete = 46 }
    foreach ($each in $Keys) {
        $key = $each -replace '^(Shift|Ctrl)\+'
        $press = @{ key = $key; windowsVirtualKeyCode = [int] $codes[$key] }
        $press.modifiers = if ($each -like 'Shift+*') { 8 } elseif ($each -like 'Ctrl+*') { 2 } else { 0 }
        $text = if ($key -eq 'Enter') { "`r" } elseif ($each.Length -eq 1) { $key } else { '' }
        $null = Send-Browser Input.dispatchKeyEvent ($press + @{ type = 'keyDown'; text = $text })
        $null = Send-Browser Input.dispatchKeyEvent ($press + @{ type = 'keyUp' })
    }
    Wait-Page
}

function Send-Text([string] $Text) { $null = Send-Browser Input.insertText @{ text = $Text } }

# Waits for a download, and moves it to a path.
function Receive-Download([string] $Name, [string] $Destination) {
    $path, $clock = (Join-Path $Browser.Downloads $Name), [Diagnostics.Stopwatch]::StartNew()
    while (-not [IO.File]::Exists($path) -or [IO.FileInfo]::new($path).Length -eq 0) {
        if ($clock.Elapsed.TotalSeconds -gt 60) { throw "$Name was not downloaded." }
        Start-Sleep -Milliseconds 20
    }
    [IO.File]::Move($path, $Destination, $true)
}

# What the page wrote to the console, threw, failed to load, or asked of anything but the disk.
function Get-PageProblem {
    Wait-Page
    foreach ($each in $Browser.Events) {
        switch ($each['method']) {
            'Runtime.consoleAPICalled' { "console: $($each.params.args.value)" }
            'Runtime.exceptionThrown' { "thrown: $($each.params.exceptionDetails.exception.description)" }
            'Log.entryAdded' { "log: $($each.params.entry.text) $($each.params.entry['url'])" }
            'Network.requestWillBeSent' { @($each.params.request.url) -notmatch '^(file|data|blob):' }
        }
    }
}
