#!/bin/sh
# A survey as a Slurm array job: sbatch survey.sbatch /scratch/site12 /scratch/site12-results [recipe]
# Each task takes one shard, and the last to finish leaves the whole report. After a failure, submit the whole array
# again: finished lines are skipped.
#SBATCH --job-name=gprps
#SBATCH --array=1-3
#SBATCH --cpus-per-task=2
#SBATCH --time=01:00:00
#SBATCH --output=gprps-%A-%a.log
set -eu

# The values travel in the environment, so that no path is ever read as a command.
export SURVEY_PATH="$1" SURVEY_OUTPUT="$2" SURVEY_RECIPE="${3:-Standard}"

# With -ErrorAction Stop, a failed line fails the task, once its other lines are done.
exec pwsh -NoProfile -NonInteractive -Command '
    $survey = @{
        LiteralPath   = $env:SURVEY_PATH
        OutputPath    = $env:SURVEY_OUTPUT
        Recipe        = $env:SURVEY_RECIPE
        Shard         = $env:SLURM_ARRAY_TASK_ID - $env:SLURM_ARRAY_TASK_MIN + 1
        ShardCount    = $env:SLURM_ARRAY_TASK_MAX - $env:SLURM_ARRAY_TASK_MIN + 1
        ThrottleLimit = $env:SLURM_CPUS_PER_TASK
    }
    Invoke-GprSurvey @survey -Recurse -ErrorAction Stop'
